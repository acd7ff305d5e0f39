// The basin above an outlet.
