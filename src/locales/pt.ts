import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Portuguese, model-written. */
const texts: Words & RereadingMessages = {
  added: 'Adicionado na posição {position} de {count}',
  removed: 'Posição {position} removida, {count, plural, one {resta #} other {restam #}}',
  restored: 'Restaurado na posição {position} de {count}',
  moved: 'Movido para a posição {position} de {count}',
  limit: 'No máximo {count, plural, one {# item} other {# itens}}',
  min: 'No mínimo {count, plural, one {# item} other {# itens}}',
  addedNamed: 'Item {label} adicionado na posição {position} de {count}',
  removedNamed: 'Item {label} removido, {count, plural, one {resta #} other {restam #}}',
  restoredNamed: 'Item {label} restaurado na posição {position} de {count}',
  movedNamed: 'Item {label} movido para a posição {position} de {count}',
  button: '{action}: item {label}',
  buttonNamed: '{action}: {label}',
  pasteCell: 'Nada foi colado. Na linha copiada {row}, coluna {column}, “{value}” não é válido para {field}. {reason}',
  pasteColumn: 'Nada foi colado. Na linha copiada {row}, coluna {column}, não há campo para “{value}”.',
  pasteLimit:
    'Nada foi colado. Há espaço para {count, plural, one {# linha} other {# linhas}}, por isso a linha copiada {row} não cabe.',
  pasteEmpty: 'Nada foi colado. A tabela não tem linhas.',
  pasteSize: 'Nada foi colado. A tabela é grande demais. Copie apenas as linhas necessárias.',
  pasteFailed: 'Nada foi colado. Esta lista não aceita estas linhas.',
  pasteAsk: 'Ainda nada foi colado. Na linha copiada {row}, coluna {column}, o que significa “{value}”?',
  pasteNumber: 'É necessário um número, como {example}.',
  pasteDecimal: 'O separador decimal não é o que se usa aqui. Escreva como {example}.',
  pasteDate: 'É necessária uma data, como {example}.',
  pasteYear: 'Falta o ano. Escreva como {example}.',
  pasteTime: 'É necessária uma data sem hora, como {example}.',
  pasteFormat: 'É necessário um valor como {example}.',
  pasteLength: 'Tem {length, plural, one {# caractere} other {# caracteres}}, e o campo aceita no máximo {count}.',
  pasteOption: 'As opções são: {example}.',
  pasteSwitch: 'É necessário sim ou não.',
  pasteMixed: 'As linhas acima estão escritas de outra forma, como “{example}”.',
  pasteUnclear: 'Pode significar {example}.',
  pasteAdded: '{count, plural, one {# linha colada} other {# linhas coladas}}.',
  pasteAddedOne: '1 linha colada.',
  pasteHeader: 'A linha copiada {row} foi lida como cabeçalho: “{value}”.',
  pasteAssigned: 'A coluna {column} foi para {field}.',
  pasteSkippedRow: 'A linha copiada {row} foi ignorada: “{value}”.',
  pasteSkippedColumn: 'A coluna {column} foi ignorada: “{value}”.',
  pasteSkippedBlank: 'A coluna {column} estava vazia e foi ignorada.',
  pasteUndo: 'Desfazer a colagem',
  pasteUndone: 'A colagem foi desfeita.',
  pasteAddRow: 'Adicionar como linha',
  pasteKeptRow: 'A linha copiada {row} foi adicionada: “{value}”.',
  pasteLeaveOut: 'Ignorar',
  pasteField: 'Coluna {column}, “{value}”:',
  pasteWhich: 'Na linha copiada {row}, coluna {column}, o que significa “{value}”?',
  pasteUnchanged: 'Nada foi alterado. Assim a tabela não caberia.',
  pasteReverted: 'A correção foi desfeita.',
  pasteClose: 'Fechar',
  pasteMore: 'Ler de outra forma',
  pasteSplit: 'Dividir em colunas',
  pasteUseHeader: 'Usar a primeira linha como cabeçalho',
  pasteRetry: 'Escolha abaixo para tentar colar de novo.',
  pasteEdited: 'Nada foi alterado, porque se perderia o que foi digitado depois de colar.',
  pasteYes: 'sim',
  pasteNo: 'não',
  pasteTotal: 'Total, Total geral, Soma',
}

export const words: Words = texts
export const pt: Plugin = defineLocale('pt', words)

export default pt
