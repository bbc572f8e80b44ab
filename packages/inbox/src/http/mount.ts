import { Context } from "effect"

/** The path under which a request reached the inbox, such as "" or "/admin/inbox". Links begin with it. */
export const BasePath: Context.Reference<string> = Context.Reference("@amplify/inbox/BasePath", {
  defaultValue: () => "",
})

/** The option `publicUrl`, without a slash at its end. */
export const PublicUrl: Context.Reference<string | undefined> = Context.Reference<string | undefined>(
  "@amplify/inbox/PublicUrl",
  {
    defaultValue: () => undefined,
  },
)
