// A case is a name, a stream with `|` for each line break, and a part of its result.
// `problems` stands for "code@line" of each, and `noise` for their lines' texts.

/** The line of one point, and what it says: description, directive, reason, and perhaps more. */
export const POINT_LINES = [
  ['ok', ''],
  ['ok\t7\tname  ', 'name', null, null, { number: 7 }],
  ['ok 7a', '7a', null, null, { number: 1 }],
  ['ok 1 2 - x', '2 - x'],
  ['ok - 7', '7', null, null, { number: 1 }],
  ['ok 1 - - x', '- x'],
  ['ok 1 -x', '-x'],
  ['ok 1 -', ''],
  ['ok 1 - a  b\u2028c\u00a0', 'a  b\u2028c\u00a0'],
  ['ok 1 - a \\# SKIP', 'a # SKIP'],
  ['ok 2 - a \\\\# todo b # c', 'a \\', 'todo', 'b # c'],
  ['ok 1 - a b\\\\# skip', 'a b\\', 'skip', ''],
  ['ok 1 - a \\\\\\# skip', 'a \\# skip'],
  ['ok 1 - a\\b c\\ # skip \\# \\\\ \\', 'a\\b c\\', 'skip', '# \\ \\'],
  ['ok 3 - a # b # todo', 'a # b # todo'],
  ['ok 1 - a #', 'a #'],
  ['ok 4 issue #12 # skip later', 'issue #12', 'skip', 'later'],
  ['ok 5 - Range#skip', 'Range#skip'],
  ['ok 5 - the Range#skip method', 'the Range#skip method'],
  ['ok 1#skip', '1#skip'],
  ['ok 1 ## skip', '## skip'],
  ['ok #skip', '', 'skip', ''],
  ['ok 1 # Skipped: no net ', '', 'skip', 'no net'],
  ['ok 1 #\tToDoX y', '', 'todo', 'y'],
  ['not ok 6 # TODO & SKIP hangs', '', 'todo', '& SKIP hangs', { ok: true, writtenOk: false }],
  ['not ok # skip', '', 'skip', '', { ok: true, writtenOk: false }],
  ['not ok 1 - a', 'a', null, null, { ok: false, writtenOk: false }],
  ['ok 1 - a # time=1.5ms', 'a', null, null, { duration: 1.5 }],
  ['ok 1 - a # time=2s', 'a', null, null, { duration: 2000 }],
  ['ok 1 - a # time=1ms # SKIP', 'a # time=1ms # SKIP', null, null, { duration: null }],
  ['ok 1 - a {', 'a {'],
  ['ok 1 - a { # TODO b {', 'a {', 'todo', 'b {'],
];

// prettier-ignore
export const STREAMS = [
  // Lines and plans
  ['nothing', '', { ok: false, plan: null, problems: ['no-plan@1'] }],
  ['every line end', 'ok\rok\r\nok\n \t\n1..3', { ok: true, planFollowed: true, points: [{ line: 1 }, { line: 2 }, { line: 3 }] }],
  ['near misses', 'okay|OK|not  ok|not okay|ok#x| ok|\tok|5..8|1..5 todo 2|1..0', { ok: true, count: 0, noise: ['okay', 'OK', 'not  ok', 'not okay', 'ok#x', ' ok', '\tok', '5..8', '1..5 todo 2'] }],
  ['a version after noise', '# c|hi|tap VERSION 14|1..0', { version: 14, noise: ['hi'] }],
  ['low, repeated and late versions', 'TAP version 12|TAP version 13|TAP version 14|1..0|TAP version 13', { version: 13, noise: ['TAP version 12', 'TAP version 14', 'TAP version 13'] }],
  ['all skipped', '1..0 # Skipped: no \\#1 db', { ok: true, skipped: 0, skipReason: 'no #1 db' }],
  ['all skipped without the word', '1..0#later', { ok: true, skipReason: 'later' }],
  ['SKIP on a plan of some', '1..1 # SKIP|ok', { ok: true, skipped: 0, skipReason: null }],
  ['a short run', '1..2|ok', { ok: false, failed: 0, planFollowed: false, problems: ['too-few@1'] }],
  ['points after 1..0', '1..0|ok', { ok: false, count: 1, problems: ['too-many@1'] }],
  ['a plan in the middle', 'ok|1..2|ok', { ok: false, count: 2, problems: ['misplaced-plan@2'] }],
  ['two plans', '1..1|ok|1..2', { ok: false, plan: 1, problems: ['second-plan@3'] }],
  ['any order', 'ok 3|ok 1|ok 2|1..3', { ok: true }],
  ['a repeat', 'ok 1|ok 3|ok 3|ok 1|1..4', { ok: false, problems: ['repeated-number@3', 'repeated-number@4'] }],
  ['numbers outside a last plan', 'ok 0|ok 9|1..2', { ok: false, problems: ['number-out-of-range@1', 'number-out-of-range@2'] }],
  ['a huge number', '1..1|ok 99999999999999999999', { ok: false, problems: ['number-out-of-range@2'] }],
  ['an unexpected success', 'ok # TODO|1..1', { ok: true, todo: 1, problems: ['unexpected-success@1'] }],
  ['comments', '# a|ok|\t#b|#  c|# Subtest: d|# e|1..1|# fail 3', { ok: true, subtests: [], points: [{ comments: ['b', ' c'] }], comments: [{ text: 'a' }, { text: 'Subtest: d' }, { text: 'e' }, { text: 'fail 3', line: 8 }] }],

  // Pragmas and bail outs
  ['strict, on and off', 'a|pragma +strict|b|pragma -strict|c|pragma +x-y_1|pragma +x y|1..0', { ok: false, problems: ['not-tap@3'], noise: ['a', 'b', 'c', 'pragma +x y'] }],
  ['strict is inherited', 'pragma +strict|    1..0|    x|ok|1..1', { ok: true, subtests: [{ ok: false }], problems: ['ok-over-failing-subtest@4'] }],
  ['strict does not leak', '    pragma +strict|    1..0|x|ok|y|1..1', { ok: true, subtests: [{ ok: true }] }],
  ['a bail out after the plan', 'ok|1..1|bail OUT!  no \\# db |ok', { ok: false, count: 1, bailedOut: true, bailReason: 'no # db', problems: ['bail-out@3'], noise: ['ok'] }],
  ['a deep bail out', '1..1|        Bail out!|ok', { count: 0, bailReason: '', subtests: [{ bailedOut: true, finished: false, subtests: [{ ok: false }] }] }],
  ['a bail out at the margin of a parent', '    ok|Bail out!', { bailedOut: true, subtests: [{ count: 1 }] }],
  ['a bail out off the margins', '  Bail out!|1..0', { ok: true, bailedOut: false }],

  // YAML
  ['a block', 'ok|# c||  ---|  a:|    b||  ...|ok|1..2', { ok: true, points: [{ yaml: { text: 'a:\n  b\n\n' } }, { line: 9, yaml: null }] }],
  ['TAP inside a block', 'ok|    ---|    ok|    Bail out!|      ...|  ok|x|...|# y|    ...|1..1', { ok: true, subtests: [], points: [{ yaml: { text: 'ok\nBail out!\n  ...\nok\nx\n...\n# y\n' } }] }],
  ['an empty block', 'ok| ---| ...|1..1', { points: [{ yaml: { text: '' } }] }],
  ['a second block', 'ok|  ---|  ...|  ---|  ...|1..1', { noise: ['  ---', '  ...'] }],
  ['blocks of no point', '  ---|ok|x|  ---|ok|---|1..2', { ok: true, noise: ['  ---', 'x', '  ---', '---'] }],
  ['a block abandoned by a point', 'ok|  ---|  a: 1||ok|1..2', { ok: true, noise: ['  ---', '  a: 1'], points: [{ yaml: null }, { line: 5 }] }],
  ['a block abandoned by the end', 'pragma +strict|1..1|ok|  ---|  a', { ok: false, problems: ['not-tap@4', 'not-tap@5'] }],
  ['a block abandoned by a brace', 'ok {|    1..1|    ok|      ---|}|1..1', { ok: true, subtests: [{ finished: true, noise: ['      ---'] }] }],
  ['a block abandoned by a heading', 'ok|  ---|# Subtest: a|    1..0|ok|1..2', { ok: true, subtests: [{ name: 'a' }] }],

  // Indented subtests
  ['three ways to begin', '    1..0|ok - a|# Subtest: b|    1..0|ok - x|    # Subtest: c|    1..0|ok - y|1..3', { ok: true, subtests: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] }],
  ['headings in a row', '# Subtest: a|    # Subtest: b|        1..0|    ok|    1..1|ok|1..1', { subtests: [{ name: 'a', subtests: [{ name: 'b' }] }] }],
  ['a jump of two levels', '        ok|ok|1..1', { ok: true, subtests: [{ finished: true, count: 0, subtests: [{ finished: false, count: 1 }] }] }],
  ['what opens none', '    # c|    x|      ok|ok|1..1', { ok: true, subtests: [] }],
  ['lines at the margin of a parent', '    ok|1..9|pragma +strict|x|# Subtest: c|    1..1|ok|1..1', { ok: true, noise: ['1..9', 'pragma +strict', 'x'], subtests: [{ ok: true }] }],
  ['one that never ends', 'ok|1..1|    not ok', { ok: true, count: 1, subtests: [{ finished: false }], problems: ['unfinished-subtest@3'] }],
  ['a failing TODO subtest', '    not ok|    1..1|not ok # TODO|1..1', { ok: true, problems: [] }],

  // Buffered subtests
  ['every place of a brace', 'ok - a {|}|ok - b # TODO r {|}|ok - c { # SKIP r|}|ok - d # time=1ms {|}|ok - e { # time=1ms|}|ok - f{ |}|ok - g # h {|}|1..7', { ok: true, noise: [], points: [{ description: 'a' }, { description: 'b', reason: 'r' }, { description: 'c', reason: 'r' }, { description: 'd', duration: 1 }, { description: 'e' }, { description: 'f' }, { description: 'g # h' }] }],
  ['a brace after a block', 'ok - a|  ---|  ...|{||    1..0|}|# c|1..1', { ok: true, noise: [], points: [{ comments: ['c'], subtest: { name: 'a', ok: true } }] }],
  ['a lone brace with no body', 'ok|  ---|  ...|{|1..1', { subtests: [], noise: ['{'] }],
  ['a lone brace after no block', 'ok|{|    1..0|}|ok|1..2', { ok: true, noise: ['{', '}'], points: [{ subtest: null }, { subtest: { ok: true } }] }],
  ['a brace before a block', 'ok - a {|    ---|    ...|1..1', { subtests: [], points: [{ description: 'a {', yaml: { text: '' } }] }],
  ['a brace before a comment', 'ok - a {|# c|}|1..1', { subtests: [], noise: ['}'] }],
  ['a brace inside a remark', 'ok - a { # b|}|1..1', { subtests: [], noise: ['}'] }],
  ['a point before the closing brace', 'ok - a {|    1..0|ok - b|1..2', { ok: true, points: [{ description: 'a {', subtest: null }, { subtest: { name: 'b' } }] }],
  ['a point before the closing of a lone brace', 'ok|  ---|  ...|{|    1..0|x|ok|1..2', { noise: ['{', 'x'] }],
  ['a closing point opens none', '    1..0|ok - a {|    1..0|}|ok|1..2', { ok: true, noise: ['}'], points: [{ description: 'a {' }, {}], subtests: [{}, {}] }],
  ['a brace that closes two', 'ok {|    ok {|        ok|}|1..1', { ok: true, subtests: [{ finished: true, subtests: [{ finished: false }] }] }],
  ['braces never closed', '1..1|ok {|    ok', { ok: true, count: 1, points: [{ subtest: { finished: false } }] }],

  // Logs
  ['a mark and colours', '\ufeff\x1b[32mok\x1b[0m 1 - \x1b[1;4ma\x1b(B\x1b[m\x1b[K|\x1b[2m1..1\x1b[0m|\x1b[0m', { ok: true, noise: [], points: [{ description: 'a' }] }],
  ['a stray escape', 'ok - a\x1b|1..1', { ok: true, points: [{ description: 'a\x1b' }] }],
].map(([name, text, expected]) => ({ name, text: text.replaceAll('|', '\n'), expected }));
