/** The JSON Schema of a config, put in by the build. */
declare const CONFIG_SCHEMA: object

declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}
