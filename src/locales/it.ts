import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Italian, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Aggiunto in posizione {position} di {count}',
  removed: 'Posizione {position} rimossa, {count, plural, one {ne resta #} other {ne restano #}}',
  restored: 'Ripristinato in posizione {position} di {count}',
  moved: 'Spostato in posizione {position} di {count}',
  limit: 'Al massimo {count, plural, one {# elemento} other {# elementi}}',
  min: 'Almeno {count, plural, one {# elemento} other {# elementi}}',
  addedNamed: 'Elemento {label} aggiunto in posizione {position} di {count}',
  removedNamed: 'Elemento {label} rimosso, {count, plural, one {ne resta #} other {ne restano #}}',
  restoredNamed: 'Elemento {label} ripristinato in posizione {position} di {count}',
  movedNamed: 'Elemento {label} spostato in posizione {position} di {count}',
  button: '{action}: elemento {label}',
  buttonNamed: '{action}: {label}',
  pasteCell:
    'Non è stato incollato nulla. Alla riga copiata {row}, colonna {column}, «{value}» non è valido per {field}. {reason}',
  pasteColumn:
    'Non è stato incollato nulla. Alla riga copiata {row}, colonna {column}, non c’è un campo per «{value}».',
  pasteLimit:
    'Non è stato incollato nulla. C’è spazio per {count, plural, one {# riga} other {# righe}}, quindi la riga copiata {row} è di troppo.',
  pasteEmpty: 'Non è stato incollato nulla. La tabella non ha righe.',
  pasteSize: 'Non è stato incollato nulla. La tabella è troppo grande. Copia solo le righe che servono.',
  pasteFailed: 'Non è stato incollato nulla. Questo elenco non può accogliere queste righe.',
  pasteAsk:
    'Non è ancora stato incollato nulla. Alla riga copiata {row}, colonna {column}, che cosa significa «{value}»?',
  pasteNumber: 'Serve un numero, ad esempio {example}.',
  pasteDecimal: 'Il separatore decimale non è quello usato qui. Scrivi ad esempio {example}.',
  pasteDate: 'Serve una data, ad esempio {example}.',
  pasteYear: 'Manca l’anno. Scrivi ad esempio {example}.',
  pasteTime: 'Serve una data senza ora, ad esempio {example}.',
  pasteFormat: 'Serve un valore come {example}.',
  pasteLength: 'Ha {length, plural, one {# carattere} other {# caratteri}} e il campo ne accetta al massimo {count}.',
  pasteOption: 'Le scelte possibili sono: {example}.',
  pasteSwitch: 'Serve sì o no.',
  pasteMixed: 'Le righe precedenti sono scritte in un altro modo, ad esempio «{example}».',
  pasteUnclear: 'Può significare {example}.',
  pasteAdded: '{count, plural, one {# riga incollata} other {# righe incollate}}.',
  pasteAddedOne: '1 riga incollata.',
  pasteHeader: 'La riga copiata {row} è stata letta come intestazione: «{value}».',
  pasteAssigned: 'La colonna {column} è stata assegnata a {field}.',
  pasteSkippedRow: 'La riga copiata {row} è stata esclusa: «{value}».',
  pasteSkippedColumn: 'La colonna {column} è stata esclusa: «{value}».',
  pasteSkippedBlank: 'La colonna {column} era vuota ed è stata esclusa.',
  pasteUndo: 'Annulla Incolla',
  pasteUndone: 'L’operazione Incolla è stata annullata.',
  pasteAddRow: 'Aggiungi come riga',
  pasteKeptRow: 'La riga copiata {row} è stata aggiunta: «{value}».',
  pasteLeaveOut: 'Escludi',
  pasteField: 'Colonna {column}, «{value}»:',
  pasteWhich: 'Alla riga copiata {row}, colonna {column}, che cosa significa «{value}»?',
  pasteUnchanged: 'Non è stato modificato nulla. Così la tabella non sarebbe valida.',
  pasteReverted: 'La correzione è stata annullata.',
  pasteClose: 'Chiudi',
  pasteMore: 'Leggi in un altro modo',
  pasteSplit: 'Dividi in colonne',
  pasteUseHeader: 'Usa la prima riga come intestazione',
  pasteRetry: 'Con una scelta qui sotto si riprova a incollare.',
  pasteEdited: 'Non è stato modificato nulla, perché i dati inseriti dopo aver incollato andrebbero persi.',
  pasteYes: 'sì',
  pasteNo: 'no',
  pasteTotal: 'Totale, Totale complessivo, Subtotale',
}

export const words: Words = texts
export const it: Plugin = defineLocale('it', words)

export default it
