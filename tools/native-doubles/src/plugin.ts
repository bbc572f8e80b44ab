/** As `registerPlugin` makes it: an empty proxy that seems to have every method, and rejects for those it lacks. */
export const plugin = <Methods extends object>(methods: Methods): Methods =>
  new Proxy({} as Methods, {
    get: (_, name) =>
      methods[name as keyof Methods] ??
      (() => Promise.reject(Error(`"${String(name)}()" is not implemented`))),
  })
