import { defineStore } from 'pinia'

/** Who is signed in, as the server last said. */
export const useSession = defineStore('session', { state: () => ({ user: null }) })
