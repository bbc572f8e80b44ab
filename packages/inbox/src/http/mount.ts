import { Context } from "effect"

/** The path under which a request reached the inbox, such as "" or "/admin/inbox". Links begin with it. */
export const BasePath: Context.Reference<string> = Context.Reference("@amplify/inbox/BasePath", {
  defaultValue: () => "",
})
