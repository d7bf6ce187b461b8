procedure clear;
    total := 0;
