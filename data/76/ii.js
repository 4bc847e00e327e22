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
skeletons:{Ed:"dꑍ, E",GyMMMEd:"G y MMM dꑍ,E",GyMMMd:"G y MMM dꑍ",Hmsv:"v HH:mm:ss",MEd:"MMꆪ-ddꑍ，E",MMMEd:"MMMM dꑍ,E",MMMMd:"MMMM dꑍ",MMMd:"MMM dꑍ",Md:"MMꆪ-ddꑍ",d:"dꑍ",hm:"ah:mm",hms:"ah:mm:ss",hmsv:"v ah:mm:ss",yMMMEd:"y MMM dꑍ,E",yMMMd:"yꈎMꆪdꑍ"},
"skeletons-generic":{Ed:"dꑍ,E",GyMMMEd:"G y MMMM dꑍ,E",MEd:"~MM-dd, E",MMMEd:"MMM dꑍ,E",Md:"~MM-dd",hm:"~h:mm a",hms:"~h:mm:ss a",yyyyMMMEd:"G y MMM dꑍ,E",yyyyMMMd:"G y MMM dꑍ"},
"skeletons-chinese":{Ed:"d, E",GyMMMEd:"r MMM d, E",GyMMMd:"r MMM d",MMMEd:"MMM d, E",MMMMd:"MMMM d",MMMd:"MMM d",d:"d",yyyyMMMEd:"r MMM d, E",yyyyMMMd:"r MMM d"},
appended:{Q:"{0} ('ꄮꐰ': {1})",M:"{0} ('ꃅꆪ': {1})",w:"{0} ('ꆏꊂ': {1})",d:"{0} ('ꃅꑍ': {1})",H:"{0} ('ꄮꈉꂷ': {1})",m:"{0} ('ꄮꈉꃏ': {1})",s:"{0} ('ꄮꈉꇅ': {1})"},
zoneFormats:{fallbackFormat:"{1}（{0}）",gmtFormat:"ꋧꃅꎕꏦꄮꈉ{0}",gmtZeroFormat:"ꋧꃅꎕꏦꄮꈉ",regionFormat:"{0}ꄮꈉ"},
zoneNames:{GMT:"ꋧꃅꎕꏦꄮꈉ"},
countries:{BE:"ꀘꆹꏃ",MX:"ꃀꑭꇬ"}}}
