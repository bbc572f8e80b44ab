import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Socket } from "node:net"

const READY_FOR_QUERY = "Z\0\0\0\x05"

/** A way to PostgreSQL whose connections can go silent, as behind a firewall that has forgotten them. */
export interface Proxy {
  readonly url: string
  /** The connections that are open now pass nothing on, not even their closing. New ones work. */
  silence(): void
  /** Falls silent when a client next sends this text, which PostgreSQL does not get. */
  silenceAt(text: string): void
  /** How many connections the clients hold open, and how many of those are past their handshake or silent. */
  held(): { readonly open: number; readonly ready: number; readonly silent: number }
  close(): void
}

/** Starts a proxy on loopback. */
export const proxyTo = async (databaseUrl: string): Promise<Proxy> => {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port) }
  const links: Array<{ client: Socket; database: Socket; isReady: boolean; isSilent: boolean }> = []
  const silence = () => links.forEach((link) => (link.isSilent = true))
  let trigger: string | undefined

  const server = createServer({ noDelay: true }, (client) => {
    const link = { client, database: connect({ ...target, noDelay: true }), isReady: false, isSilent: false }
    links.push(link)
    link.database.on("data", (bytes) => (link.isReady ||= bytes.includes(READY_FOR_QUERY)))
    client.on("data", (bytes) => {
      if (!trigger || !bytes.includes(trigger)) return
      trigger = undefined
      silence()
    })
    for (const [from, to] of [
      [client, link.database],
      [link.database, client],
    ]) {
      from.on("data", (bytes) => link.isSilent || to.write(bytes))
      from.on("close", () => link.isSilent || to.end())
      from.on("error", () => from.destroy())
    }
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  url.port = `${(server.address() as AddressInfo).port}`

  return {
    url: url.href,
    silence,
    silenceAt: (text) => void (trigger = text),
    held: () => {
      const open = links.filter(({ client }) => !client.destroyed)
      return {
        open: open.length,
        ready: open.filter(({ isReady }) => isReady).length,
        silent: open.filter(({ isSilent }) => isSilent).length,
      }
    },
    close: () => {
      server.close()
      for (const { client, database } of links) for (const socket of [client, database]) socket.destroy()
    },
  }
}
