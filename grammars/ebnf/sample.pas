program words(input, output);
{ Counts the words of its input in a tree, and prints them in order. }
label 99;
const width = 20; blank = ' '; scale = -1.5e+2;
type
  index = 1..width;
  word = packed array [index] of char;
  link = ^node;
  kind = (leaf, branch);
  node = record
    key: word;
    count: integer;
    case shape: kind of
      leaf: ();
      branch: (left, right: link);
  end;
var root: link; current: word; letters: set of char; ending: boolean;

procedure show(tree: link; function pad(n: integer): integer); forward;

function same(n: integer): integer;
begin same := n * (1 + 0) div 1 end;

procedure show;
begin
  if tree <> nil then
    with tree^ do
    begin
      show(left, pad);
      if count > 1 then
        if count >= 10 then writeln(key, ' isn''t rare') else writeln(key, count:pad(4));
      show(tree^.right, pad)
    end
end;

procedure next(var into: word);
var i, length: integer;
begin
  length := 0;
  repeat
    length := length + 1;
    read(into[length])
  until eof or not (input^ in letters) or (length = width);
  for i := width downto length + 1 do into[i] := blank
end;

begin (* main *)
  letters := ['a'..'z', 'A'..'Z'];
  while not eof do
    case input^ of
      '.', '!': goto 99;
      ' ': get(input);
      'a': next(current);
    end;
99: show(root, same);
end.
