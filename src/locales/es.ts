import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Spanish, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Añadido en la posición {position} de {count}',
  removed: 'Posición {position} eliminada, {count, plural, one {queda #} other {quedan #}}',
  restored: 'Restaurado en la posición {position} de {count}',
  moved: 'Movido a la posición {position} de {count}',
  limit: '{count, plural, one {Se permite # elemento} other {Se permiten # elementos}} como máximo',
  min: '{count, plural, one {Se necesita # elemento} other {Se necesitan # elementos}} como mínimo',
  addedNamed: 'Se añadió {label} en la posición {position} de {count}',
  removedNamed: 'Se eliminó {label}, {count, plural, one {queda #} other {quedan #}}',
  restoredNamed: 'Se restauró {label} en la posición {position} de {count}',
  movedNamed: 'Se movió {label} a la posición {position} de {count}',
  button: '{action}: elemento {label}',
  buttonNamed: '{action}: {label}',
  pasteCell:
    'No se pegó nada. En la línea copiada {row}, columna {column}, «{value}» no es válido para {field}. {reason}',
  pasteColumn: 'No se pegó nada. En la línea copiada {row}, columna {column}, no hay ningún campo para «{value}».',
  pasteLimit:
    'No se pegó nada. Hay sitio para {count, plural, one {# fila} other {# filas}}, así que la línea copiada {row} sobra.',
  pasteEmpty: 'No se pegó nada. La tabla no tiene filas.',
  pasteSize: 'No se pegó nada. La tabla es demasiado grande. Copie solo las filas que necesite.',
  pasteFailed: 'No se pegó nada. Esta lista no admite estas filas.',
  pasteAsk: 'Aún no se ha pegado nada. En la línea copiada {row}, columna {column}, ¿qué significa «{value}»?',
  pasteNumber: 'Se espera un número, como {example}.',
  pasteDecimal: 'El separador decimal no es el que se usa aquí. Escríbalo como {example}.',
  pasteDate: 'Se espera una fecha, como {example}.',
  pasteYear: 'Falta el año. Escriba la fecha como {example}.',
  pasteTime: 'Se espera una fecha sin hora, como {example}.',
  pasteFormat: 'Se espera un valor como {example}.',
  pasteLength: 'Tiene {length, plural, one {# carácter} other {# caracteres}}, y el campo admite {count} como máximo.',
  pasteOption: 'Las opciones son: {example}.',
  pasteSwitch: 'Se espera sí o no.',
  pasteMixed: 'Las líneas anteriores están escritas de otra forma, como «{example}».',
  pasteUnclear: 'Puede significar {example}.',
  pasteAdded: '{count, plural, one {# fila pegada} other {# filas pegadas}}.',
  pasteAddedOne: '1 fila pegada.',
  pasteHeader: 'La línea copiada {row} se tomó como encabezado: «{value}».',
  pasteAssigned: 'La columna {column} se asignó a {field}.',
  pasteSkippedRow: 'Se omitió la línea copiada {row}: «{value}».',
  pasteSkippedColumn: 'Se omitió la columna {column}: «{value}».',
  pasteSkippedBlank: 'La columna {column} estaba vacía y se omitió.',
  pasteUndo: 'Deshacer el pegado',
  pasteUndone: 'Se deshizo el pegado.',
  pasteAddRow: 'Añadir como fila',
  pasteKeptRow: 'Se añadió la línea copiada {row}: «{value}».',
  pasteLeaveOut: 'Omitir',
  pasteField: 'Columna {column}, «{value}»:',
  pasteWhich: 'En la línea copiada {row}, columna {column}, ¿qué significa «{value}»?',
  pasteUnchanged: 'No se cambió nada. Así la tabla no encajaría.',
  pasteReverted: 'Se deshizo la corrección.',
  pasteClose: 'Cerrar',
  pasteMore: 'Leer de otra forma',
  pasteSplit: 'Dividir en columnas',
  pasteUseHeader: 'Usar la primera línea como encabezado',
  pasteRetry: 'Elija una opción abajo y se intentará pegar de nuevo.',
  pasteEdited: 'No se cambió nada, porque se perdería lo que ha introducido después de pegar.',
  pasteYes: 'sí',
  pasteNo: 'no',
  pasteTotal: 'Total, Total general, Totales',
}

export const words: Words = texts
export const es: Plugin = defineLocale('es', words)

export default es
