diff <<OLD <<NEW --brief
one
two
OLD
one
OLD is no end here
NEW
echo done
