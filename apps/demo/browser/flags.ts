/** Lets Chromium draw WebGL without a GPU. */
export const SOFTWARE_WEBGL: readonly string[] = ['--enable-unsafe-swiftshader']
