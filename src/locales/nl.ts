import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Dutch, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Toegevoegd op positie {position} van {count}',
  removed: 'Positie {position} verwijderd, nog {count} over',
  restored: 'Hersteld op positie {position} van {count}',
  moved: 'Verplaatst naar positie {position} van {count}',
  limit: 'Maximaal {count, plural, one {# item} other {# items}} toegestaan',
  min: 'Minimaal {count, plural, one {# item} other {# items}} nodig',
  addedNamed: '{label} toegevoegd op positie {position} van {count}',
  removedNamed: '{label} verwijderd, nog {count} over',
  restoredNamed: '{label} hersteld op positie {position} van {count}',
  movedNamed: '{label} verplaatst naar positie {position} van {count}',
  button: 'Item {label}: {action}',
  buttonNamed: '{label}: {action}',
  pasteCell:
    'Er is niets geplakt. In gekopieerde regel {row}, kolom {column} past ‘{value}’ niet bij {field}. {reason}',
  pasteColumn: 'Er is niets geplakt. In gekopieerde regel {row}, kolom {column} is er geen veld voor ‘{value}’.',
  pasteLimit:
    'Er is niets geplakt. Er is ruimte voor {count, plural, one {# rij} other {# rijen}}, dus gekopieerde regel {row} is te veel.',
  pasteEmpty: 'Er is niets geplakt. De tabel heeft geen rijen.',
  pasteSize: 'Er is niets geplakt. De tabel is veel te groot. Kopieer alleen de rijen die nodig zijn.',
  pasteFailed: 'Er is niets geplakt. Deze lijst kan deze rijen niet opnemen.',
  pasteAsk: 'Er is nog niets geplakt. Wat betekent ‘{value}’ in gekopieerde regel {row}, kolom {column}?',
  pasteNumber: 'Hier hoort een getal, zoals {example}.',
  pasteDecimal: 'Het decimaalteken is hier een ander. Schrijf het als {example}.',
  pasteDate: 'Hier hoort een datum, zoals {example}.',
  pasteYear: 'Het jaar ontbreekt. Schrijf het als {example}.',
  pasteTime: 'Hier hoort een datum zonder tijd, zoals {example}.',
  pasteFormat: 'Hier hoort een waarde zoals {example}.',
  pasteLength:
    'De tekst heeft {length, plural, one {# teken} other {# tekens}}, en het veld staat er hoogstens {count} toe.',
  pasteOption: 'De keuzes zijn: {example}.',
  pasteSwitch: 'Hier hoort ja of nee.',
  pasteMixed: 'De regels erboven zijn anders geschreven, zoals ‘{example}’.',
  pasteUnclear: 'Het kan {example} betekenen.',
  pasteAdded: '{count, plural, one {# rij} other {# rijen}} geplakt.',
  pasteAddedOne: '1 rij geplakt.',
  pasteHeader: 'Gekopieerde regel {row} is als koptekst gelezen: ‘{value}’.',
  pasteAssigned: 'Kolom {column} is naar {field} gegaan.',
  pasteSkippedRow: 'Gekopieerde regel {row} is overgeslagen: ‘{value}’.',
  pasteSkippedColumn: 'Kolom {column} is overgeslagen: ‘{value}’.',
  pasteSkippedBlank: 'Kolom {column} was leeg en is overgeslagen.',
  pasteUndo: 'Plakken ongedaan maken',
  pasteUndone: 'Het plakken is ongedaan gemaakt.',
  pasteAddRow: 'Als rij toevoegen',
  pasteKeptRow: 'Gekopieerde regel {row} is toegevoegd: ‘{value}’.',
  pasteLeaveOut: 'Overslaan',
  pasteField: 'Kolom {column}, ‘{value}’:',
  pasteWhich: 'Wat betekent ‘{value}’ in gekopieerde regel {row}, kolom {column}?',
  pasteUnchanged: 'Er is niets gewijzigd. Zo zou de tabel niet passen.',
  pasteReverted: 'De correctie is ongedaan gemaakt.',
  pasteClose: 'Sluiten',
  pasteMore: 'Anders lezen',
  pasteSplit: 'In kolommen splitsen',
  pasteUseHeader: 'Eerste regel als koptekst gebruiken',
  pasteRetry: 'Maak hieronder een keuze, dan wordt opnieuw geprobeerd te plakken.',
  pasteEdited: 'Er is niets gewijzigd, omdat de invoer sinds het plakken dan verloren zou gaan.',
  pasteYes: 'ja, j',
  pasteNo: 'nee',
  pasteTotal: 'Totaal, Subtotaal, Eindtotaal',
}

export const words: Words = texts
export const nl: Plugin = defineLocale('nl', words)

export default nl
