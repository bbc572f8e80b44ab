// The docs' recipes for Hono and Express stop at `app`. These endings serve it on a free port and print its URL.

export const SERVE_HONO = `
  import { serve } from "@hono/node-server"
  serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => console.log("http://127.0.0.1:" + port))`

export const SERVE_EXPRESS = `
  const listener = app.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + listener.address().port))`
