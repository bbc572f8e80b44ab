// All that a prompt does apart from drawing. It needs no framework, no DOM and no Effect.
export { type DoublePressGuard, makeDoubleTapGuard } from "./presenter/double-press.js"
export { type DialogHost, hostDialog } from "./presenter/placement.js"
export { createPresenter, type Presenter, type PresenterOptions } from "./presenter/presenter.js"
export type { StepAction, StepContent, StepField, StepView } from "./presenter/view.js"
