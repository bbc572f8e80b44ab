// Never run. It compiles only while every adapter accepts the real package.
/// <reference types="chrome" />
import { nativeReview } from "@amplify/collectors-stores"
import { capacitor } from "@amplify/platform-adapters/capacitor"
import { expo } from "@amplify/platform-adapters/expo"
import { extension } from "@amplify/platform-adapters/extension"
import { reactNative } from "@amplify/platform-adapters/react-native"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import { capacitorPreferences } from "@amplify/storage-adapters/capacitor-preferences"
import { extensionStorage } from "@amplify/storage-adapters/extension-storage"
import { ratingRequestor } from "@amplify/storage-adapters/imports"
import { mmkv } from "@amplify/storage-adapters/mmkv"
import { InAppReview as CapacitorReview } from "@capacitor-community/in-app-review"
import { App } from "@capacitor/app"
import { AppLauncher } from "@capacitor/app-launcher"
import { Capacitor } from "@capacitor/core"
import { Device } from "@capacitor/device"
import { Preferences } from "@capacitor/preferences"
import AsyncStorage3, { createAsyncStorage } from "@react-native-async-storage/async-storage"
import AsyncStorage2 from "async-storage-2"
import * as Application from "expo-application"
import * as StoreReview from "expo-store-review"
import { MMKV } from "mmkv-3"
import { AppState, Dimensions, Linking, Platform } from "react-native"
import DeviceInfo from "react-native-device-info"
import InAppReview from "react-native-in-app-review"
import { createMMKV } from "react-native-mmkv"

expo({ Application, AppState, Dimensions, Linking, Platform })
reactNative({ DeviceInfo, AppState, Dimensions, Linking, Platform })
capacitor({ App, AppLauncher, Capacitor, Device })
extension({ chrome })

asyncStorage(AsyncStorage2)
asyncStorage(AsyncStorage3)
asyncStorage(createAsyncStorage("amplify"))
mmkv(new MMKV())
mmkv(createMMKV())
capacitorPreferences(Preferences)
extensionStorage(chrome.storage.local)
ratingRequestor(AsyncStorage3)

nativeReview(StoreReview)
nativeReview(InAppReview)
nativeReview(CapacitorReview)
