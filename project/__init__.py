"""The site around the stations and the training: settings, accounts and servers."""
