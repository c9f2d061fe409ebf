"""Tables, plots and controls of which the tabs, the dialogs and the frame are made."""
