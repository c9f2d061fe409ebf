"""Who works on this line: adding people, with their paces and what they cannot do."""
