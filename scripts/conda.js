// Servers that are newer than Debian's, from conda-forge. Each gets a folder of its own.
import { createHash } from 'node:crypto'

export const CONDA_PACKAGES = {
  dotnet: ['dotnet-sdk=10', 'dotnet-aspnetcore=10'],
  python: ['django=6', 'django-crispy-forms', 'crispy-bootstrap5', 'flask', 'flask-sqlalchemy', 'flask-wtf', 'ruff'],
}

/** Named after its packages, so that a change to the list makes a new one. */
export function condaPrefix(name) {
  const hash = createHash('sha256').update(`${CONDA_PACKAGES[name]}`).digest('hex')
  return `/var/cache/cocooned-ts/${name}-${hash.slice(0, 8)}`
}
