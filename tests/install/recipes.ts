// The manual's recipes for frameworks. To add one, add a row: `recipes.test.ts` builds and uses each.
import type { Page } from "playwright-core"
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
  /** Does something on the second page that is usual in this framework, and must not count as a crash. */
  readonly habit?: (page: Page) => Promise<void>
  /** Whether the app is dark, which the card must then be too. */
  readonly isDark?: boolean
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
      "app/notes/actions.ts": `"use server"
        import { redirect } from "next/navigation"
        export async function archive() {
          redirect("/")
        }`,
      "app/notes/archive.tsx": `"use client"
        import { archive } from "./actions"
        export function Archive() {
          return <button onClick={async () => { await archive() }}>Archive</button>
        }`,
      "app/notes/layout.tsx": `import Link from "next/link"
        import { Archive } from "./archive"
        export default function Layout({ children }: { children: React.ReactNode }) {
          return <><Link href="/">Home</Link><Archive />{children}</>
        }`,
      "app/page.tsx": `import Link from "next/link"
        export default function Home() {
          return <Link href="/notes">Notes</Link>
        }`,
    }),
    build: ["next", "build"],
    serve: ["next", "start", "--hostname=127.0.0.1", "--port=0"],
    habit: async (page) => {
      await page.getByRole("button", { name: "Archive" }).click()
      await page.getByRole("link", { name: "Notes" }).waitFor()
    },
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
  {
    name: "Nuxt",
    page: "docs/platforms/nuxt.md",
    prompt: "prompt-element",
    dependencies: ["nuxt@4.7.1"],
    files: (block) => ({
      "nuxt.config.ts": block("defineNuxtConfig"),
      "app/setup.ts": block("// setup.ts"),
      "app/amplify.ts": block("// amplify.ts"),
      "app/app.vue": block("<NuxtPage />"),
      "app/pages/notes.vue": block("<amplify-prompt").replace(
        "<main>",
        '<main><NuxtLink to="/">Home</NuxtLink>',
      ),
      "app/pages/index.vue": '<template><NuxtLink to="/notes">Notes</NuxtLink></template>',
    }),
    env: { NUXT_TELEMETRY_DISABLED: "1" },
    build: ["nuxt", "generate"],
    serve: { folder: ".output/public" },
  },
  {
    name: "SvelteKit",
    page: "docs/platforms/sveltekit.md",
    prompt: "prompt-element",
    dependencies: [
      "@sveltejs/kit@3.5.3",
      "@sveltejs/vite-plugin-svelte@7.3.3",
      "svelte@5.61.1",
      "vite@8.4.4",
    ],
    files: (block) => ({
      "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite"
        export default { plugins: [sveltekit()] }`,
      "src/app.html": `<!doctype html><html lang="en"><head><meta charset="utf-8">%sveltekit.head%</head>
        <body data-sveltekit-preload-data="hover"><div>%sveltekit.body%</div></body></html>`,
      "src/lib/setup.ts": block("// setup.ts"),
      "src/lib/amplify.ts": block("// amplify.ts"),
      "src/routes/+layout.svelte": block("@render"),
      "src/routes/notes/+page.svelte": `${block("<amplify-prompt")}<a href="/">Home</a>`,
      "src/routes/+page.svelte": '<a href="/notes">Notes</a>',
    }),
    build: ["vite", "build"],
    serve: ["vite", "preview", "--host=127.0.0.1", "--port=0"],
  },
  {
    name: "Ionic",
    page: "docs/platforms/ionic.md",
    prompt: "prompt-react",
    dependencies: [
      ...["@ionic/react@9.0.4", "@ionic/react-router@9.0.4", "react-router@6", "react-router-dom@6"],
      ...["react@19", "react-dom@19", "vite@8.4.4"],
    ],
    files: (block) => ({
      "index.html": `<!doctype html><html lang="en" class="ion-palette-dark"><meta charset="utf-8">
        <div id="root"></div><script type="module" src="/src/main.tsx"></script></html>`,
      "src/setup.ts": block("// setup.ts"),
      "src/amplify.ts": block("// amplify.ts"),
      "src/main.tsx": block("createRoot"),
      "src/pages/Notes.tsx": block("<FeedbackPrompt").replace(
        "<IonButton",
        '<IonButton routerLink="/" routerDirection="back">Home</IonButton><IonButton',
      ),
      "src/App.tsx": `import { IonApp, IonButton, IonPage, IonRouterOutlet, setupIonicReact } from "@ionic/react"
        import { IonReactRouter } from "@ionic/react-router"
        import "@ionic/react/css/core.css"
        import "@ionic/react/css/structure.css"
        import "@ionic/react/css/typography.css"
        import "@ionic/react/css/palettes/dark.class.css"
        import { Route } from "react-router-dom"
        import Notes from "./pages/Notes"
        setupIonicReact()
        const Home = () => <IonPage><IonButton routerLink="/notes">Notes</IonButton></IonPage>
        export default () => (
          <IonApp><IonReactRouter><IonRouterOutlet>
            <Route path="/" element={<Home />} />
            <Route path="/notes" element={<Notes />} />
          </IonRouterOutlet></IonReactRouter></IonApp>
        )`,
    }),
    build: ["vite", "build"],
    serve: { folder: "dist" },
    isDark: true,
  },
]
