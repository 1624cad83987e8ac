package Actions;
use strict;
use warnings;
use integer;

sub number      { 0 + $_[1] }
sub multiply    { ( $_[1] * $_[2] ) & 0xffff }
sub add         { ( $_[1] + $_[2] ) & 0xffff }
sub subtract    { ( $_[1] - $_[2] ) & 0xffff }
sub shift_left  { ( $_[1] << ( $_[2] & 7 ) ) & 0xffff }
sub shift_right { $_[1] >> ( $_[2] & 7 ) }
sub bit_and     { $_[1] & $_[2] }
sub bit_xor     { $_[1] ^ $_[2] }
sub bit_or      { $_[1] | $_[2] }

<<'GRAMMAR';
:default ::= action => ::first
lexeme default = latm => 1
Statements ::= Statement+ action => ::array
Statement ::= E (';')
E ::= number        action => number
    | ('(') E (')') assoc => group
   || E ('*') E     action => multiply
   || E ('+') E     action => add
    | E ('-') E     action => subtract
   || E ('<<') E    action => shift_left
    | E ('>>') E    action => shift_right
   || E ('&') E     action => bit_and
   || E ('^') E     action => bit_xor
   || E ('|') E     action => bit_or
number   ~ [0-9]+
:discard ~ space
space    ~ [ \t\n\r]+
GRAMMAR
