package main
import ("fmt";"os";"strings";"strconv";"time";"evenout/internal/input/graphfile";"evenout/internal/input/edgelist";"evenout/internal/input/settings";"evenout/internal/stage/scene";"evenout/internal/stage/picture";"evenout/internal/stage/picture/svg")
func main(){ for i,q:=range os.Args[1:]{ var fs []settings.Field; v:=picture.Viewport{Width:1100,Height:400,Density:1}; mid:=0.0
 for _,p:=range strings.Split(q,"&"){ k,x,_:=strings.Cut(p,"="); f,_:=strconv.ParseFloat(x,64)
  switch k {case "w":v.Width=f; case "h":v.Height=f; case "dark":v.Dark=true; case "mid":mid=f
  case "file": d,_:=os.ReadFile("/work/shared/graphs/"+x); r,_:=graphfile.Read(d,graphfile.Options{Limits:edgelist.Page,LargestPart:true}); fs=append(fs,settings.Field{Name:"edges",Value:r.Graph.String()})
  default: fs=append(fs,settings.Field{Name:k,Value:x})}}
 s,pr:=settings.Default().With(fs,settings.Stage); if len(pr)>0{fmt.Println(q,pr)}
 t:=time.Now(); sc,_:=scene.Of(s,v); if mid>0 {sc.Motion.Clear(); sc.Motion.Add(sc.Simulation,s,1); sc.Advance(mid)}
 p:=sc.Draw(); fmt.Println(i,time.Since(t),len(p.Shapes())); os.WriteFile(fmt.Sprintf("/tmp/graphs/p%02d.svg",i),[]byte(svg.Write(p,"")),0o644) } }
