import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Polish, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Dodano na pozycji {position} z {count}',
  removed:
    'Usunięto pozycję {position}, {count, plural, one {pozostał # element} few {pozostały # elementy} other {pozostało # elementów}}',
  restored: 'Przywrócono na pozycję {position} z {count}',
  moved: 'Przeniesiono na pozycję {position} z {count}',
  limit: 'Najwyżej {count, plural, one {# element} few {# elementy} other {# elementów}}',
  min: 'Co najmniej {count, plural, one {# element} few {# elementy} other {# elementów}}',
  addedNamed: 'Dodano element {label} na pozycji {position} z {count}',
  removedNamed: 'Usunięto element {label}, {count, plural, one {pozostał #} few {pozostały #} other {pozostało #}}',
  restoredNamed: 'Przywrócono element {label} na pozycję {position} z {count}',
  movedNamed: 'Przeniesiono element {label} na pozycję {position} z {count}',
  button: '{action}: element {label}',
  buttonNamed: '{action}: {label}',
  pasteCell:
    'Niczego nie wklejono. W skopiowanym wierszu {row}, w kolumnie {column}, „{value}” nie pasuje do pola {field}. {reason}',
  pasteColumn:
    'Niczego nie wklejono. W skopiowanym wierszu {row}, w kolumnie {column}, nie ma pola dla wartości „{value}”.',
  pasteLimit:
    'Niczego nie wklejono. Jest miejsce na {count, plural, one {# wiersz} few {# wiersze} other {# wierszy}}, więc skopiowany wiersz {row} już się nie mieści.',
  pasteEmpty: 'Niczego nie wklejono. Tabela nie ma wierszy.',
  pasteSize: 'Niczego nie wklejono. Tabela jest o wiele za duża. Skopiuj tylko potrzebne wiersze.',
  pasteFailed: 'Niczego nie wklejono. Ta lista nie może przyjąć tych wierszy.',
  pasteAsk: 'Jeszcze niczego nie wklejono. Co oznacza „{value}” w skopiowanym wierszu {row}, w kolumnie {column}?',
  pasteNumber: 'Wymagana jest liczba, na przykład {example}.',
  pasteDecimal: 'Tutaj używa się innego separatora dziesiętnego. Wpisz na przykład {example}.',
  pasteDate: 'Wymagana jest data, na przykład {example}.',
  pasteYear: 'Brakuje roku. Wpisz na przykład {example}.',
  pasteTime: 'Wymagana jest data bez godziny, na przykład {example}.',
  pasteFormat: 'Wymagana jest wartość taka jak {example}.',
  pasteLength:
    'Tekst ma {length, plural, one {# znak} few {# znaki} other {# znaków}}, a pole mieści najwyżej {count}.',
  pasteOption: 'Do wyboru są: {example}.',
  pasteSwitch: 'Wymagane jest tak lub nie.',
  pasteMixed: 'Wiersze powyżej zapisano inaczej, na przykład „{example}”.',
  pasteUnclear: 'Może to oznaczać {example}.',
  pasteAdded: 'Wklejono {count, plural, one {# wiersz} few {# wiersze} other {# wierszy}}.',
  pasteAddedOne: 'Wklejono 1 wiersz.',
  pasteHeader: 'Skopiowany wiersz {row} uznano za nagłówek: „{value}”.',
  pasteAssigned: 'Kolumna {column} trafiła do pola {field}.',
  pasteSkippedRow: 'Pominięto skopiowany wiersz {row}: „{value}”.',
  pasteSkippedColumn: 'Pominięto kolumnę {column}: „{value}”.',
  pasteSkippedBlank: 'Kolumna {column} była pusta i została pominięta.',
  pasteUndo: 'Cofnij wklejanie',
  pasteUndone: 'Cofnięto wklejanie.',
  pasteAddRow: 'Dodaj jako wiersz',
  pasteKeptRow: 'Dodano skopiowany wiersz {row}: „{value}”.',
  pasteLeaveOut: 'Pomiń',
  pasteField: 'Kolumna {column}, „{value}”:',
  pasteWhich: 'Co oznacza „{value}” w skopiowanym wierszu {row}, w kolumnie {column}?',
  pasteUnchanged: 'Niczego nie zmieniono. W ten sposób tabela by nie pasowała.',
  pasteReverted: 'Cofnięto poprawkę.',
  pasteClose: 'Zamknij',
  pasteMore: 'Odczytaj inaczej',
  pasteSplit: 'Podziel na kolumny',
  pasteUseHeader: 'Użyj pierwszego wiersza jako nagłówka',
  pasteRetry: 'Wybierz poniżej, a wklejanie zostanie ponowione.',
  pasteEdited: 'Niczego nie zmieniono, ponieważ dane wprowadzone po wklejeniu zostałyby utracone.',
  pasteYes: 'tak',
  pasteNo: 'nie',
  pasteTotal: 'Razem, Ogółem, Łącznie',
}

export const words: Words = texts
export const pl: Plugin = defineLocale('pl', words)

export default pl
