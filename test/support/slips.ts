/**
 * Right patterns, misspelt as people do. The tables here are written from each library's own manual, and share nothing
 * with the code that reads slips.
 */
import type { Random } from './random.ts'

/** As PHP patterns, in which text is escaped. They are the common ones of public projects. */
const RIGHT = String.raw`Y-m-d
Y-m-d H:i:s
Y-m-d H:i
Y-m-d\TH:i:s
Y-m-d H:i:s.v
Y-m
Y/m/d
Y/m/d H:i:s
Y.m.d
Y_m_d
Y-m-d-H-i-s
Y-m-d_His
Ymd
YmdHis
Ymd-His
ymd
dmY
d.m.Y
d.m.Y H:i
d.m.Y, H:i:s
d.m.y
d.m.
d/m/Y
d/m/Y H:i
d/m/y
d-m-Y
d-m-Y H:i:s
d-M-Y
m/d/Y
m/d/Y h:i A
m/d/Y h:i:s A
m-d-Y
m/Y
j.n.Y
n/j/Y
H:i
H:i:s
H.i
H:i d.m.Y
i:s
G:i
h:i A
h:i a
g:i a
d M Y
d M Y, H:i
d F Y
j F Y
F Y
M Y
M j, Y
F d, Y
D, d M Y
D, d M Y H:i:s
l, d F Y
l, F j, Y
d M Y \a\t H:i
Y年m月d日`.split('\n')

type Spellings = Record<string, string>
const spellings = (table: string): Spellings => Object.fromEntries(table.split(' ').map((pair) => pair.split('=')))
const inCapitals = (table: Spellings) =>
  Object.fromEntries(Object.entries(table).map(([letter, spelling]) => [letter, spelling.toUpperCase()]))

const PHP = Object.fromEntries([...'YymnMFdjDlHGhgisvAa'].map((letter) => [letter, letter]))
const JAVA = spellings(
  'Y=yyyy y=yy m=MM n=M M=MMM F=MMMM d=dd j=d D=EEE l=EEEE H=HH G=H h=hh g=h i=mm s=ss v=SSS A=a a=a',
)
const MOMENT = { ...JAVA, ...spellings('Y=YYYY y=YY d=DD j=D D=ddd l=dddd A=A a=a') }
const SHEET = spellings('Y=yyyy y=yy m=mm n=m M=mmm F=mmmm d=dd j=d D=ddd l=dddd H=hh G=h h=hh g=h i=mm s=ss A=AM/PM')
const PICKER = spellings('m=mm n=m M=M F=MM d=dd j=d D=D l=DD')

const HABITS: Record<string, Spellings> = {
  php: PHP,
  java: JAVA,
  moment: MOMENT,
  'moment in capitals': inCapitals(MOMENT),
  '.net': { ...JAVA, ...spellings('D=ddd l=dddd A=tt v=fff') },
  spreadsheet: SHEET,
  'spreadsheet in capitals': inCapitals(SHEET),
  'jquery-ui': { ...PICKER, ...spellings('Y=yy y=y') },
  bootstrap: { ...PICKER, ...spellings('Y=yyyy y=yy H=hh i=ii s=ss') },
}

const OWN = { php: PHP, icu: JAVA }
type Dialect = keyof typeof OWN

/** The letters of each dialect that are right for a field in some style, such as `d` and `j` for the day. */
const KIN = {
  php: ['Yy', 'mnMF', 'dj', 'Dl', 'HGhg', 'Aa'].map((letters) => ({ letters, spelling: new RegExp(`^[${letters}]$`) })),
  icu: Object.entries({ Yy: /^y+$/, mnMF: /^M+$/, dj: /^dd?$/, HGhg: /^(H|h)\1?$/, is: /^s$/, Aa: /^a$/ }).map(
    ([letters, spelling]) => ({ letters, spelling }),
  ),
}

/** A `d` for a `j` leaves a right pattern that prints something else. Nobody can tell that it is a slip. */
const isInvisible = (dialect: Dialect, letter: string, spelling: string) =>
  KIN[dialect].some((kin) => kin.letters.includes(letter) && kin.spelling.test(spelling))

const piecesOf = (pattern: string) => pattern.match(/(?:\\.)+|[^]/gu)!

function written(pieces: string[], dialect: Dialect, spell: (letter: string, index: number) => string) {
  const asText = (piece: string) => (dialect === 'php' ? piece : `'${piece.replaceAll('\\', '')}'`)
  const asPiece = (piece: string, index: number) => (piece in PHP ? spell(piece, index) : piece)
  return pieces.map((piece, index) => (piece.startsWith('\\') ? asText(piece) : asPiece(piece, index))).join('')
}

export const rightPatterns = (dialect: Dialect) =>
  RIGHT.map((pattern) => written(piecesOf(pattern), dialect, (letter) => OWN[dialect][letter]!))

export interface Slip {
  dialect: Dialect
  right: string
  wrong: string
  habit: string
}

/** A right pattern with all of its fields, or some of them, written in one other habit. */
export function drawSlip(random: Random): Slip {
  for (;;) {
    const dialect = random.pick(['php', 'icu'] as const)
    const own = OWN[dialect]
    const asPhp = random.pick(RIGHT)
    // ICU prints AM and PM in capitals only.
    const pieces = piecesOf(dialect === 'icu' ? asPhp.replace(/ a$/, ' A') : asPhp)
    const habit = random.pick(Object.keys(HABITS))
    const theirs = HABITS[habit]!
    // A picker shows its date to a person, so it never runs the fields together.
    if (habit === 'jquery-ui' && /[Yymd]{2}/.test(asPhp)) continue
    const isWhole = random.chance(0.5) && pieces.every((piece) => !(piece in PHP) || piece in theirs)
    const differs = (letter: string) => letter in theirs && theirs[letter] !== own[letter]
    const isVisible = (letter: string) => differs(letter) && !isInvisible(dialect, letter, theirs[letter]!)
    const slipped = pieces.map((piece) => (isWhole ? differs(piece) : isVisible(piece) && random.chance(0.5)))
    if (!pieces.some((piece, index) => slipped[index] && isVisible(piece))) continue

    const right = written(pieces, dialect, (letter) => own[letter]!)
    const wrong = written(pieces, dialect, (letter, index) => (slipped[index] ? theirs : own)[letter]!)
    // What is left with single letters alone is a whole PHP pattern, and is rightly read as one.
    if (!isWhole && habit === 'php' && !/([A-Za-z])\1/.test(wrong)) continue
    // Whoever writes a whole pattern in another habit often leaves its text bare too.
    const isBare = isWhole && random.chance(0.5)
    return { dialect, right, wrong: isBare ? wrong.replace(/['\\]/g, '') : wrong, habit }
  }
}
