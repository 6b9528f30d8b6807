export const RAILS_PORT = Number(process.env.RAILS_PORT ?? 4310)
export const DJANGO_PORT = Number(process.env.DJANGO_PORT ?? 4311)
export const RAILS = `http://127.0.0.1:${RAILS_PORT}`
export const DJANGO = `http://127.0.0.1:${DJANGO_PORT}`
