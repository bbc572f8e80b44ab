export { AmplifyInspector } from "@amplify/prompt-react-native/inspector"
