comment The greatest common divisor, by Euclid's method;
integer procedure gcd(a, b); value a, b; integer a, b;
gcd := if b = 0 then a else gcd(b, a - a ÷ b × b);
