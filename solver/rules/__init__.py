"""One module for each rule, and the verifier and the tables that are made of them."""
