/** The releases that can be predicted. */
export const ICU_RELEASES = [70, 72, 74, 76, 78] as const
export type IcuRelease = (typeof ICU_RELEASES)[number]

export const USUAL_ICU: IcuRelease = 72
