import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** French, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Ajouté en position {position} sur {count}',
  removed: 'Position {position} supprimée, {count, plural, one {# élément restant} other {# éléments restants}}',
  restored: 'Rétabli en position {position} sur {count}',
  moved: 'Déplacé en position {position} sur {count}',
  limit: '{count, plural, one {# élément} other {# éléments}} au maximum',
  min: '{count, plural, one {# élément} other {# éléments}} au minimum',
  addedNamed: 'Ajout de {label} en position {position} sur {count}',
  removedNamed: 'Suppression de {label}, {count, plural, one {# élément restant} other {# éléments restants}}',
  restoredNamed: 'Rétablissement de {label} en position {position} sur {count}',
  movedNamed: 'Déplacement de {label} en position {position} sur {count}',
  button: '{action}\u00a0: élément {label}',
  buttonNamed: '{action}\u00a0: {label}',
  pasteCell:
    'Rien n’a été collé. À la ligne copiée {row}, colonne {column}, «\u00a0{value}\u00a0» ne convient pas pour {field}. {reason}',
  pasteColumn:
    'Rien n’a été collé. À la ligne copiée {row}, colonne {column}, il n’y a pas de champ pour «\u00a0{value}\u00a0».',
  pasteLimit:
    'Rien n’a été collé. Il y a de la place pour {count, plural, one {# ligne} other {# lignes}}, la ligne copiée {row} est donc de trop.',
  pasteEmpty: 'Rien n’a été collé. Le tableau n’a aucune ligne.',
  pasteSize: 'Rien n’a été collé. Le tableau est beaucoup trop grand. Ne copiez que les lignes utiles.',
  pasteFailed: 'Rien n’a été collé. Cette liste ne peut pas recevoir ces lignes.',
  pasteAsk:
    'Rien n’a encore été collé. À la ligne copiée {row}, colonne {column}, que signifie «\u00a0{value}\u00a0»\u00a0?',
  pasteNumber: 'Il faut un nombre, par exemple {example}.',
  pasteDecimal: 'Le séparateur décimal n’est pas celui utilisé ici. Écrivez par exemple {example}.',
  pasteDate: 'Il faut une date, par exemple {example}.',
  pasteYear: 'L’année manque. Écrivez par exemple {example}.',
  pasteTime: 'Il faut une date sans heure, par exemple {example}.',
  pasteFormat: 'Il faut une valeur comme {example}.',
  pasteLength:
    'Le texte compte {length, plural, one {# caractère} other {# caractères}}, et le champ en accepte {count} au plus.',
  pasteOption: 'Les choix possibles sont\u00a0: {example}.',
  pasteSwitch: 'Il faut oui ou non.',
  pasteMixed: 'Les lignes précédentes sont écrites autrement, par exemple «\u00a0{example}\u00a0».',
  pasteUnclear: 'Cela peut signifier {example}.',
  pasteAdded: '{count, plural, one {# ligne collée} other {# lignes collées}}.',
  pasteAddedOne: '1 ligne collée.',
  pasteHeader: 'La ligne copiée {row} a été lue comme un en-tête\u00a0: «\u00a0{value}\u00a0».',
  pasteAssigned: 'La colonne {column} a été affectée à {field}.',
  pasteSkippedRow: 'La ligne copiée {row} a été ignorée\u00a0: «\u00a0{value}\u00a0».',
  pasteSkippedColumn: 'La colonne {column} a été ignorée\u00a0: «\u00a0{value}\u00a0».',
  pasteSkippedBlank: 'La colonne {column} était vide et a été ignorée.',
  pasteUndo: 'Annuler le collage',
  pasteUndone: 'Le collage a été annulé.',
  pasteAddRow: 'Ajouter comme ligne',
  pasteKeptRow: 'La ligne copiée {row} a été ajoutée\u00a0: «\u00a0{value}\u00a0».',
  pasteLeaveOut: 'Ignorer',
  pasteField: 'Colonne {column}, «\u00a0{value}\u00a0»\u00a0:',
  pasteWhich: 'À la ligne copiée {row}, colonne {column}, que signifie «\u00a0{value}\u00a0»\u00a0?',
  pasteUnchanged: 'Rien n’a été modifié. Le tableau ne conviendrait pas ainsi.',
  pasteReverted: 'La correction a été annulée.',
  pasteClose: 'Fermer',
  pasteMore: 'Lire autrement',
  pasteSplit: 'Séparer en colonnes',
  pasteUseHeader: 'Utiliser la première ligne comme en-tête',
  pasteRetry: 'Faites un choix ci-dessous pour relancer le collage.',
  pasteEdited: 'Rien n’a été modifié, car vos saisies depuis le collage seraient perdues.',
  pasteYes: 'oui',
  pasteNo: 'non',
  pasteTotal: 'Total, Total général, Somme',
}

export const words: Words = texts
export const fr: Plugin = defineLocale('fr', words)

export default fr
