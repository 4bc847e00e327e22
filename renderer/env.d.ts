/** The JSON Schema of a config. `build/page.ts` defines it. */
declare const CONFIG_SCHEMA: object

declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}
