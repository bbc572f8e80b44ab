export { type DormantAmplify, dormantAmplify, type DormantOptions } from "./stand-ins/dormant-amplify.js"
