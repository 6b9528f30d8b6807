# The translations are model-written.
en:
  add: "Add %{model}"
  remove: "Remove"
  restore: "Restore"
  undo: "Undo"
  up: "Move up"
  down: "Move down"
  drag: "Move"
  duplicate: "Duplicate"

de:
  add: "%{Model} hinzufügen"
  remove: "Entfernen"
  restore: "Wiederherstellen"
  undo: "Rückgängig"
  up: "Nach oben"
  down: "Nach unten"
  drag: "Verschieben"
  duplicate: "Duplizieren"

es:
  add: "Añadir %{model}"
  remove: "Quitar"
  restore: "Restaurar"
  undo: "Deshacer"
  up: "Subir"
  down: "Bajar"
  drag: "Mover"
  duplicate: "Duplicar"

fr:
  add: "Ajouter : %{model}"
  remove: "Retirer"
  restore: "Rétablir"
  undo: "Annuler"
  up: "Monter"
  down: "Descendre"
  drag: "Déplacer"
  duplicate: "Dupliquer"

it:
  add: "Aggiungi %{model}"
  remove: "Rimuovi"
  restore: "Ripristina"
  undo: "Annulla"
  up: "Sposta su"
  down: "Sposta giù"
  drag: "Sposta"
  duplicate: "Duplica"

ja:
  add: "%{Model}を追加"
  remove: "削除"
  restore: "復元"
  undo: "元に戻す"
  up: "上へ移動"
  down: "下へ移動"
  drag: "移動"
  duplicate: "複製"

nl:
  add: "%{Model} toevoegen"
  remove: "Verwijderen"
  restore: "Herstellen"
  undo: "Ongedaan maken"
  up: "Omhoog"
  down: "Omlaag"
  drag: "Verplaatsen"
  duplicate: "Dupliceren"

pl:
  add: "Dodaj: %{model}"
  remove: "Usuń"
  restore: "Przywróć"
  undo: "Cofnij"
  up: "W górę"
  down: "W dół"
  drag: "Przenieś"
  duplicate: "Powiel"

pt:
  add: "Adicionar %{model}"
  remove: "Remover"
  restore: "Restaurar"
  undo: "Desfazer"
  up: "Mover para cima"
  down: "Mover para baixo"
  drag: "Mover"
  duplicate: "Duplicar"

zh:
  add: "添加%{Model}"
  remove: "删除"
  restore: "恢复"
  undo: "撤销"
  up: "上移"
  down: "下移"
  drag: "移动"
  duplicate: "复制"
