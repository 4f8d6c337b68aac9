class Title extends String {}
