f = identity![word] // error[undefined-name]
rule r = voicelessStop -> '' / _ # // error[undefined-name]
