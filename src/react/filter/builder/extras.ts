// What only some filters show. FilterBuilder fetches it as one lazy chunk, and the other views import it.
export { expressionActions } from '../../../core/filter/builder/expression-actions.js';
export { ListEditor } from '../../inputs/widgets/list-editor.js';
export { pasteIntoList } from '../../inputs/widgets/paste-into-list.js';
export { WidgetEditor } from '../../inputs/widgets/widget-editor.js';
export * from '../../inputs/widgets/written-reader.js';
export { AddWhere } from './add-where.js';
export { CompareButton, OtherField } from './other-field.js';
export { PeriodEditor } from './period-editor.js';
export { planMove } from './plan-move.js';
export { SourceEditor } from './source-editor.js';
export { StrictBinding } from './use-strict.js';
export { ValueText } from './value-text.js';
