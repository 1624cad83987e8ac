import peggy from 'peggy';

// No result cache, which Peggy's docs say slows the usual case; `$` and repeated classes, to build no arrays of characters.
export const { parse } = peggy.generate(String.raw`
  text   = _ @value
  value  = @(string / number / object / array / True / False / Null) _

  object = "{" _ members:member|.., "," _| "}" {
    const object = {};
    for (const member of members) object[member[0]] = member[1];
    return object;
  }
  member = @string _ ":" _ @value
  array  = "[" _ @value|.., "," _| "]"

  string = '"' @$[^"\\\x00-\x1f]* '"'
         / literal:$('"' ([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"') { return JSON.parse(literal); }
  number = digits:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(digits); }
  True   = "true" { return true; }
  False  = "false" { return false; }
  Null   = "null" { return null; }
  _      = [ \t\n\r]*
`);
