'BEGIN'
  'COMMENT' Quote stropping, formals without specifications, and integer labels;
  'PROCEDURE' TOTAL(V) LENGTH: (N) RESULT: (S);
  'BEGIN' 'INTEGER' I;
    S := 0;
    'FOR' I := 1 'STEP' 1 'UNTIL' N 'DO' S := S + V[I]
  'END' TOTAL;

  'ARRAY' TYPE[1:2];
  'REAL' MATCH;
  TYPE[1] := 1.5'10'2; TYPE[2] := 2 'POWER' 3;
  TOTAL(TYPE, 2, MATCH);
  'IF' MATCH 'NOTLESS' 100 'IMPL' 'FALSE' 'THEN' 'GOTO' 10;
  OUTREAL(1, MATCH);
10: OUTSTRING(1, '('A '('NESTED')' STRING')')
'END'
