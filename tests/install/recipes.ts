// The manual's recipes for frameworks. To add one, add a row: `recipes.test.ts` builds and uses each.
import { docBlock } from "../../tools/apps/readme.js"

/**
 * An app with two pages. "/" has a link "Notes" to the second, which has the button "Save", the prompt and a link
 * "Home". Its rules are the standard preset and three saved notes.
 */
export interface Recipe {
  readonly name: string
  /** The page of the manual. */
  readonly page: string
  /** The prompt's package. The others are the same in every recipe. */
  readonly prompt: "prompt-react" | "prompt-element"
  readonly dependencies: ReadonlyArray<string>
  /** The app's files. `block` gives the page's first code block that has this text in it. */
  readonly files: (block: (containing: string) => string) => Record<string, string | object>
  readonly env?: Record<string, string>
  /** The arguments of `npx`. */
  readonly build: ReadonlyArray<string>
  /** The arguments of `npx` for a server that prints its address, or the folder of a static site. */
  readonly serve: ReadonlyArray<string> | { readonly folder: string }
}

export const filesOf = ({ page, files }: Recipe): Record<string, string | object> =>
  files((containing) => docBlock(page, containing))

export const RECIPES: ReadonlyArray<Recipe> = [
  {
    name: "Next.js",
    page: "docs/platforms/nextjs.md",
    prompt: "prompt-react",
    dependencies: [
      ...["next@16.5.2", "typescript@6.0.3", "@types/node@24"],
      ...["react", "react-dom", "@types/react", "@types/react-dom"].map((name) => `${name}@19`),
    ],
    files: (block) => ({
      "app/setup.ts": block("// setup.ts"),
      "app/amplify.ts": block("// amplify.ts"),
      "app/providers.tsx": block("// providers.tsx"),
      "app/layout.tsx": block("// layout.tsx"),
      "app/notes/page.tsx": block("// page.tsx"),
      "app/notes/layout.tsx": `import Link from "next/link"
        export default function Layout({ children }: { children: React.ReactNode }) {
          return <><Link href="/">Home</Link>{children}</>
        }`,
      "app/page.tsx": `import Link from "next/link"
        export default function Home() {
          return <Link href="/notes">Notes</Link>
        }`,
    }),
    build: ["next", "build"],
    serve: ["next", "start", "--hostname=127.0.0.1", "--port=0"],
  },
  {
    name: "Astro",
    page: "docs/platforms/astro.md",
    prompt: "prompt-element",
    dependencies: ["astro@7.5.1"],
    files: (block) => ({
      "src/setup.ts": block("// setup.ts"),
      "src/amplify.ts": block("// amplify.ts"),
      "src/layouts/Layout.astro": block("<ClientRouter />"),
      "src/pages/notes.astro": block("<amplify-prompt>").replace("<Layout>", '<Layout><a href="/">Home</a>'),
      "src/pages/index.astro": `---\nimport Layout from "../layouts/Layout.astro"\n---
        <Layout><a href="/notes/">Notes</a></Layout>`,
    }),
    env: { ASTRO_TELEMETRY_DISABLED: "1" },
    build: ["astro", "build"],
    serve: { folder: "dist" },
  },
]
