package Actions;
use strict;
use warnings;

sub string { index( $_[1], '\\' ) < 0 ? substr( $_[1], 1, -1 ) : JSON::PP->new->allow_nonref->decode( $_[1] ) }
sub number { 0 + $_[1] }
sub true   { JSON::PP::true() }
sub false  { JSON::PP::false() }
sub object { +{ map {@$_} @{ $_[1] } } }

<<'GRAMMAR';
:default ::= action => ::first
lexeme default = latm => 1
value    ::= text
           | number action => number
           | ('{') members ('}') action => object
           | ('[') elements (']')
           | 'true' action => true
           | 'false' action => false
           | 'null' action => ::undef
text     ::= string action => string
members  ::= member* separator => [,] proper => 1 action => ::array
member   ::= text (':') value action => ::array
elements ::= value* separator => [,] proper => 1 action => ::array

string     ~ ["] characters ["]
characters ~ character*
character  ~ [^"\x5c\x00-\x1f] | [\x5c] ["\x5c/bfnrt] | [\x5c] 'u' hex hex hex hex
hex        ~ [0-9a-fA-F]
number     ~ integer | integer fraction | integer exponent | integer fraction exponent
integer    ~ natural | '-' natural
natural    ~ [0-9] | [1-9] digits
fraction   ~ '.' digits
exponent   ~ [eE] digits | [eE] [+-] digits
digits     ~ [0-9]+
:discard   ~ space
space      ~ [ \t\n\r]+
GRAMMAR
