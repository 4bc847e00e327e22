export default {
ii:{
gregorian:{"months.wide":["ꋍꆪ","ꑍꆪ","ꌕꆪ","ꇖꆪ","ꉬꆪ","ꃘꆪ","ꏃꆪ","ꉆꆪ","ꈬꆪ","ꊰꆪ","ꊯꊪꆪ","ꊰꑋꆪ"],"months.abbreviated":["ꋍꆪ","ꑍꆪ","ꌕꆪ","ꇖꆪ","ꉬꆪ","ꃘꆪ","ꏃꆪ","ꉆꆪ","ꈬꆪ","ꊰꆪ","ꊯꊪꆪ","ꊰꑋꆪ"],"months.alone.abbreviated":["ꋍꆪ","ꑍꆪ","ꌕꆪ","ꇖꆪ","ꉬꆪ","ꃘꆪ","ꏃꆪ","ꉆꆪ","ꈬꆪ","ꊰꆪ","ꊯꊪꆪ","ꊰꑋꆪ"],"months.alone.wide":["ꋍꆪ","ꑍꆪ","ꌕꆪ","ꇖꆪ","ꉬꆪ","ꃘꆪ","ꏃꆪ","ꉆꆪ","ꈬꆪ","ꊰꆪ","ꊯꊪꆪ","ꊰꑋꆪ"],"days.abbreviated":["ꑬꆏ","ꆏꋍ","ꆏꑍ","ꆏꌕ","ꆏꇖ","ꆏꉬ","ꆏꃘ"],"days.wide":["ꑬꆏꑍ","ꆏꊂꋍ","ꆏꊂꑍ","ꆏꊂꌕ","ꆏꊂꇖ","ꆏꊂꉬ","ꆏꊂꃘ"],"days.short":["ꑬꆏ","ꆏꋍ","ꆏꑍ","ꆏꌕ","ꆏꇖ","ꆏꉬ","ꆏꃘ"],"days.alone.abbreviated":["ꑬꆏ","ꆏꋍ","ꆏꑍ","ꆏꌕ","ꆏꇖ","ꆏꉬ","ꆏꃘ"],"days.alone.short":["ꑬꆏ","ꆏꋍ","ꆏꑍ","ꆏꌕ","ꆏꇖ","ꆏꉬ","ꆏꃘ"],"days.alone.wide":["ꑬꆏꑍ","ꆏꊂꋍ","ꆏꊂꑍ","ꆏꊂꌕ","ꆏꊂꇖ","ꆏꊂꉬ","ꆏꊂꃘ"],"quarters.abbreviated":["1ꄮꐰ","2ꄮꐰ","3ꄮꐰ","4ꄮꐰ"],"quarters.wide":["ꄮꐰꋍꂷꂶꌠ","ꄮꐰꑍꂷꂶꌠ","ꄮꐰꌕꂷꂶꌠ","ꄮꐰꇖꂷꂶꌠ"],"quarters.alone.abbreviated":["1","2","3","4"],"quarters.alone.wide":["ꄮꐰꋍꂷꂶꌠ","ꄮꐰꑍꂷꂶꌠ","ꄮꐰꌕꂷꂶꌠ","ꄮꐰꇖꂷꂶꌠ"],clocks:["ah:mm","ah:mm:ss","v ah:mm:ss","HH:mm","HH:mm:ss","v HH:mm:ss"]},
buddhist:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
japanese:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
roc:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
persian:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
islamic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
hebrew:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
coptic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
ethiopic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
indian:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","GGGGG y-MM-dd"]},
zoneFormats:{fallbackFormat:"{1}（{0}）",gmtFormat:"ꋧꃅꎕꏦꄮꈉ{0}",gmtZeroFormat:"ꋧꃅꎕꏦꄮꈉ",regionFormat:"{0}ꄮꈉ"},
zoneNames:{GMT:"ꋧꃅꎕꏦꄮꈉ"},
countries:{BE:"ꀘꆹꏃ",MX:"ꃀꑭꇬ"}}}
