#!/usr/bin/env java
ab
=======
