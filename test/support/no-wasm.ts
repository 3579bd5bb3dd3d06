// Runs the suites as on a runtime without WebAssembly.
Reflect.deleteProperty(globalThis, "WebAssembly");
