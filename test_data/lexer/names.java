a _a $1 é 名前 𐐀 so­ft class classy record null a😀 # ` \
