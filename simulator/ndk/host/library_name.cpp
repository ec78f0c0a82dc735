// An NDK library here is only its name, which the app's build records as needed. libhost.so has the functions.
