// The published types reach this file, so it must not mention sanitize-html, whose types users do not install.

/** Cleans HTML. `options` is an HTMLPurifier config, of which only `Attr.AllowedFrameTargets` is read. */
export type Sanitizer = (html: string, options: Record<string, unknown>) => string
