"""The search of every order of lawful actions. `docs/proof.md` says what it covers."""
