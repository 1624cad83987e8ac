# perl marpa.pl LANGUAGE/marpa.pl < input
# The language's file defines the package Actions and returns its grammar. Prints { ms, value } as JSON.
use strict;
use warnings;
use JSON::PP;
use Marpa::R2;
use Time::HiRes 'time';

my $source  = require $ARGV[0];
my $grammar = Marpa::R2::Scanless::G->new( { source => \$source } );
my $text    = do { local $/; <STDIN> };

my $start = time;
my $recce = Marpa::R2::Scanless::R->new( { grammar => $grammar, semantics_package => 'Actions' } );
$recce->read( \$text );
my $value = ${ $recce->value };
my $ms    = 1000 * ( time - $start );
print encode_json( { ms => $ms, value => $value } );
