import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** German, model-written. */
const texts: Words & RereadingMessages = {
  added: 'An Position {position} von {count} hinzugefügt',
  removed: 'Position {position} entfernt, {count} übrig',
  restored: 'An Position {position} von {count} wiederhergestellt',
  moved: 'An Position {position} von {count} verschoben',
  limit: 'Höchstens {count, plural, one {# Eintrag} other {# Einträge}} erlaubt',
  min: 'Mindestens {count, plural, one {# Eintrag} other {# Einträge}} nötig',
  addedNamed: '{label} an Position {position} von {count} hinzugefügt',
  removedNamed: '{label} entfernt, {count} übrig',
  restoredNamed: '{label} an Position {position} von {count} wiederhergestellt',
  movedNamed: '{label} an Position {position} von {count} verschoben',
  button: 'Eintrag {label}: {action}',
  buttonNamed: '{label}: {action}',
  pasteCell:
    'Nichts wurde eingefügt. In der kopierten Zeile {row}, Spalte {column} passt „{value}“ nicht zu {field}. {reason}',
  pasteColumn: 'Nichts wurde eingefügt. Für „{value}“ in der kopierten Zeile {row}, Spalte {column} gibt es kein Feld.',
  pasteLimit:
    'Nichts wurde eingefügt. Es ist Platz für {count, plural, one {# Zeile} other {# Zeilen}}, die kopierte Zeile {row} ist also zu viel.',
  pasteEmpty: 'Nichts wurde eingefügt. Die Tabelle hat keine Zeilen.',
  pasteSize: 'Nichts wurde eingefügt. Die Tabelle ist viel zu groß. Kopieren Sie nur die Zeilen, die Sie brauchen.',
  pasteFailed: 'Nichts wurde eingefügt. Diese Liste kann diese Zeilen nicht aufnehmen.',
  pasteAsk: 'Noch wurde nichts eingefügt. Was bedeutet „{value}“ in der kopierten Zeile {row}, Spalte {column}?',
  pasteNumber: 'Erwartet wird eine Zahl, etwa {example}.',
  pasteDecimal: 'Das Dezimalzeichen ist hier ein anderes. Schreiben Sie die Zahl wie {example}.',
  pasteDate: 'Erwartet wird ein Datum, etwa {example}.',
  pasteYear: 'Das Jahr fehlt. Schreiben Sie das Datum wie {example}.',
  pasteTime: 'Erwartet wird ein Datum ohne Uhrzeit, etwa {example}.',
  pasteFormat: 'Erwartet wird ein Wert wie {example}.',
  pasteLength: 'Der Text hat {length} Zeichen, das Feld fasst höchstens {count}.',
  pasteOption: 'Zur Wahl stehen: {example}.',
  pasteSwitch: 'Erwartet wird Ja oder Nein.',
  pasteMixed: 'Die Zeilen darüber sind anders geschrieben, etwa „{example}“.',
  pasteUnclear: 'Gemeint sein kann {example}.',
  pasteAdded: '{count, plural, one {# Zeile} other {# Zeilen}} eingefügt.',
  pasteAddedOne: '1 Zeile eingefügt.',
  pasteHeader: 'Die kopierte Zeile {row} wurde als Überschrift gelesen: „{value}“.',
  pasteAssigned: 'Spalte {column} wurde {field} zugeordnet.',
  pasteSkippedRow: 'Die kopierte Zeile {row} wurde ausgelassen: „{value}“.',
  pasteSkippedColumn: 'Spalte {column} wurde ausgelassen: „{value}“.',
  pasteSkippedBlank: 'Spalte {column} war leer und wurde ausgelassen.',
  pasteUndo: 'Einfügen rückgängig machen',
  pasteUndone: 'Das Einfügen wurde rückgängig gemacht.',
  pasteAddRow: 'Als Zeile hinzufügen',
  pasteKeptRow: 'Die kopierte Zeile {row} wurde hinzugefügt: „{value}“.',
  pasteLeaveOut: 'Auslassen',
  pasteField: 'Spalte {column}, „{value}“:',
  pasteWhich: 'Was bedeutet „{value}“ in der kopierten Zeile {row}, Spalte {column}?',
  pasteUnchanged: 'Nichts wurde geändert. So würde die Tabelle nicht passen.',
  pasteReverted: 'Die Korrektur wurde rückgängig gemacht.',
  pasteClose: 'Schließen',
  pasteMore: 'Anders lesen',
  pasteSplit: 'In Spalten aufteilen',
  pasteUseHeader: 'Erste Zeile als Überschrift verwenden',
  pasteRetry: 'Treffen Sie unten eine Wahl, dann wird das Einfügen erneut versucht.',
  pasteEdited: 'Nichts wurde geändert, weil sonst Ihre Eingaben seit dem Einfügen verloren gingen.',
  pasteYes: 'ja, j',
  pasteNo: 'nein',
  pasteTotal: 'Summe, Gesamtbetrag, Endsumme, Insgesamt',
}

export const words: Words = texts
export const de: Plugin = defineLocale('de', words)

export default de
